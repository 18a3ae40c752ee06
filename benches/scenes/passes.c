/* Scenes that draw one set of objects through offscreen targets. */
#include "scene.h"

enum { SIDE = 6, LIGHTS = 8, SHADOW_SIDE = 2048 };

static Mesh ground, shapes[2];
static GLuint first_pass, second_pass;
static Target target;

static void prepare_objects(void) {
    ground = upload_generic(tessellate(hills, 32, 32));
    shapes[0] = upload_generic(tessellate(torus, 32, 16));
    shapes[1] = upload_generic(tessellate(sphere, 24, 12));
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
}

static void draw_object(GLuint program, const Mesh *mesh, int index) {
    send_matrices(program);
    glUniform3fv(uniform(program, "albedo"), 1, tint(index));
    draw_mesh(mesh);
}

static void draw_objects(GLuint program) {
    glUseProgram(program);
    for (int i = 0; i < SIDE * SIDE; i++) {
        push_cell(i, SIDE);
        draw_object(program, &shapes[i % 2], i);
        glPopMatrix();
    }
    glTranslatef(0, -0.8f, 0);
    glScalef(12, 12, 12);
    draw_object(program, &ground, SIDE * SIDE);
}

static const char GEOMETRY_BUFFER_SHADER[] = GLSL(120,
    uniform vec3 albedo;
    varying vec3 eye, facing;
    void main() {
        gl_FragData[0] = vec4(eye, 1.0);
        gl_FragData[1] = vec4(normalize(facing), 0.0);
        gl_FragData[2] = vec4(albedo, 0.5);
    });

static const char LIGHTING_SHADER[] = GLSL(130,
    uniform sampler2D positions, normals, materials;
    uniform vec3 places[8], colours[8];
    out vec4 result;
    void main() {
        ivec2 pixel = ivec2(gl_FragCoord.xy);
        vec3 eye = texelFetch(positions, pixel, 0).xyz, n = texelFetch(normals, pixel, 0).xyz;
        vec4 material = texelFetch(materials, pixel, 0);
        vec3 view = normalize(-eye), sum = 0.1 * material.rgb;
        for (int i = 0; i < 8; i++) {
            vec3 offset = places[i] - eye, l = normalize(offset);
            float shine = material.a * pow(max(dot(n, normalize(l + view)), 0.0), 32.0);
            sum += colours[i] * (material.rgb * max(dot(n, l), 0.0) + shine) / (1.0 + 0.4 * dot(offset, offset));
        }
        result = vec4(sum, 1.0);
    });

static void prepare_deferred(void) {
    prepare_objects();
    target = make_target(WIDTH, HEIGHT, 3, (GLenum[]){GL_RGBA32F, GL_RGBA16F, GL_RGBA8}, GL_DEPTH_COMPONENT24);
    first_pass = link_program(MESH_VERTEX_SHADER, GEOMETRY_BUFFER_SHADER);
    second_pass = link_program(SCREEN_VERTEX_SHADER, LIGHTING_SHADER);
    float places[LIGHTS][3], colours[LIGHTS][3];
    for (int i = 0; i < LIGHTS; i++) {
        places[i][0] = 2 * (i % 4) - 3, places[i][1] = i / 4 * 3 - 0.5f, places[i][2] = -4 - i / 4 * 2;
        for (int channel = 0; channel < 3; channel++) colours[i][channel] = 1.5f * tint(i)[channel];
    }
    glUniform3fv(uniform(second_pass, "places"), LIGHTS, *places);
    glUniform3fv(uniform(second_pass, "colours"), LIGHTS, *colours);
}

static void draw_deferred(int frame) {
    draw_into(&target);
    clear();
    orbit_camera(6.5f, 45, frame);
    glEnable(GL_DEPTH_TEST);
    draw_objects(first_pass);

    draw_into(NULL);
    glDisable(GL_DEPTH_TEST);
    glUseProgram(second_pass);
    const char *const samplers[] = {"positions", "normals", "materials"};
    for (int i = 0; i < 3; i++) bind_sampler(second_pass, samplers[i], i, target.colours[i]);
    fill_screen(1, 0);
}

const Scene deferred_scene = {
    "deferred", "a geometry buffer of float, half and 8-bit targets, then 8 point lights", prepare_deferred,
    draw_deferred};

static const char SHADOWED_SHADER[] = GLSL(120,
    uniform sampler2DShadow shadows;
    uniform mat4 eye_to_shadow;
    uniform vec3 albedo;
    varying vec3 eye, facing;
    void main() {
        vec3 place = (eye_to_shadow * vec4(eye, 1.0)).xyz;
        float light = 0.0;
        for (int y = -1; y <= 1; y += 2)
            for (int x = -1; x <= 1; x += 2)
                light += 0.25 * shadow2D(shadows, place + vec3(x, y, 0.0) / 2048.0).r;
        vec3 sun = -normalize(transpose(eye_to_shadow)[2].xyz);
        gl_FragColor = vec4(albedo * (0.2 + 0.8 * light * max(dot(normalize(facing), sun), 0.0)), 1.0);
    });

static void prepare_shadows(void) {
    prepare_objects();
    target = make_target(SHADOW_SIDE, SHADOW_SIDE, 0, NULL, GL_DEPTH_COMPONENT24);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    first_pass = link_program(MESH_VERTEX_SHADER, GLSL(120, void main() {}));
    second_pass = link_program(MESH_VERTEX_SHADER, SHADOWED_SHADER);
    glPolygonOffset(4, 16);
}

/* The sun is placed relative to the camera. */
static void apply_eye_to_sun(void) {
    glOrtho(-8, 8, -8, 8, -10, 10);
    glRotatef(35, 0.5f, -1, 0);
    glTranslatef(0, 0, 6.5f);
}

static void draw_shadows(int frame) {
    draw_into(&target);
    glClear(GL_DEPTH_BUFFER_BIT);
    orbit_camera(6.5f, 45, frame);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    apply_eye_to_sun();
    glMatrixMode(GL_MODELVIEW);
    glEnable(GL_POLYGON_OFFSET_FILL);
    draw_objects(first_pass);
    glDisable(GL_POLYGON_OFFSET_FILL);

    float eye_to_shadow[16];
    glLoadIdentity();
    glScalef(0.5f, 0.5f, 0.5f);
    glTranslatef(1, 1, 1);
    apply_eye_to_sun();
    glGetFloatv(GL_MODELVIEW_MATRIX, eye_to_shadow);

    draw_into(NULL);
    clear();
    orbit_camera(6.5f, 45, frame);
    glUseProgram(second_pass);
    glUniformMatrix4fv(uniform(second_pass, "eye_to_shadow"), 1, GL_FALSE, eye_to_shadow);
    bind_sampler(second_pass, "shadows", 0, target.depth);
    draw_objects(second_pass);
}

const Scene shadow_map_scene = {
    "shadow-map", "a 2048x2048 depth pass, then four filtered comparisons a pixel", prepare_shadows, draw_shadows};

static void attach_multisampled(GLenum attachment, GLenum format) {
    GLuint renderbuffer;
    glGenRenderbuffers(1, &renderbuffer);
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, format, WIDTH, HEIGHT);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
}

static void prepare_multisample(void) {
    prepare_objects();
    target = (Target){.width = WIDTH, .height = HEIGHT};
    glGenFramebuffers(1, &target.framebuffer);
    draw_into(&target);
    attach_multisampled(GL_COLOR_ATTACHMENT0, GL_RGBA8);
    attach_multisampled(GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8);
    first_pass = link_program(MESH_VERTEX_SHADER, PHONG_FRAGMENT_SHADER);
}

static void draw_multisample(int frame) {
    draw_into(&target);
    clear();
    orbit_camera(6.5f, 45, frame);
    draw_objects(first_pass);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, WIDTH, HEIGHT, 0, 0, WIDTH, HEIGHT, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    draw_into(NULL);
}

const Scene multisample_scene = {
    "multisample", "Phong-shaded objects with 4 samples a pixel, and the resolve", prepare_multisample,
    draw_multisample};

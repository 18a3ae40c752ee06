/* Physically based materials, as a glTF viewer draws them. */
#include <stddef.h>

#include "scene.h"

enum { SIDE = 4, MAP_SIDE = 512, SKY_SIDE = 128, LIGHTS = 4, UV = PLACEMENT };

static const char SURFACE_SHADER[] = GLSL(330,
    uniform mat4 projection, model_view;
    uniform float repeats;
    layout(location = 0) in vec4 position;
    layout(location = 1) in vec3 normal;
    layout(location = 2) in vec2 coordinates;
    out vec3 eye, facing, tangent;
    out vec2 uv;
    void main() {
        vec4 place = model_view * position;
        eye = place.xyz;
        facing = mat3(model_view) * normal;
        tangent = mat3(model_view) * cross(normal, vec3(0.1, 0.2, 1.0));
        uv = repeats * coordinates;
        gl_Position = projection * place;
    });

static const char MATERIAL_SHADER[] = GLSL(330,
    uniform sampler2D base_colours, normals;
    uniform samplerCube sky;
    uniform vec3 places[4], colours[4];
    uniform float metalness, last_level;
    in vec3 eye, facing, tangent;
    in vec2 uv;
    out vec4 result;
    const float PI = 3.14159265;
    vec3 fresnel(vec3 f0, float cosine) {
        return f0 + (1.0 - f0) * pow(clamp(1.0 - cosine, 0.0, 1.0), 5.0);
    }
    float distribution(float nh, float roughness) {
        float a2 = roughness * roughness * roughness * roughness, d = nh * nh * (a2 - 1.0) + 1.0;
        return a2 / (PI * d * d);
    }
    float masking(float cosine, float roughness) {
        float k = (roughness + 1.0) * (roughness + 1.0) / 8.0;
        return cosine / (cosine * (1.0 - k) + k);
    }
    void main() {
        vec4 base = texture(base_colours, uv);
        float roughness = base.a;
        vec3 n = normalize(facing), t = normalize(tangent), v = normalize(-eye);
        n = normalize(mat3(t, cross(n, t), n) * (texture(normals, uv).xyz * 2.0 - 1.0));
        vec3 f0 = mix(vec3(0.04), base.rgb, metalness), diffuse = base.rgb * (1.0 - metalness);
        float nv = max(dot(n, v), 0.001);
        vec3 sum = fresnel(f0, nv) * textureLod(sky, reflect(-v, n), roughness * last_level).rgb + 0.1 * diffuse;
        for (int i = 0; i < 4; i++) {
            vec3 offset = places[i] - eye, l = normalize(offset), h = normalize(l + v);
            float nl = max(dot(n, l), 0.0);
            vec3 f = fresnel(f0, max(dot(h, v), 0.0));
            float shine = distribution(max(dot(n, h), 0.0), roughness) * masking(nv, roughness) * masking(nl, roughness);
            sum += ((1.0 - f) * diffuse / PI + f * shine / (4.0 * nv * nl + 0.001)) * colours[i] * nl / dot(offset, offset);
        }
        result = vec4(pow(sum / (1.0 + sum), vec3(1.0 / 2.2)), 1.0);
    });

static GLuint program;
static Mesh ground, shapes[2];

static Mesh upload_with_coordinates(Mesh mesh) {
    mesh = upload_generic(mesh);
    glVertexAttribPointer(UV, 2, GL_FLOAT, GL_FALSE, sizeof(Vertex), (const void *)offsetof(Vertex, uv));
    glEnableVertexAttribArray(UV);
    return mesh;
}

static void use_unit(const char *name, int unit) {
    glActiveTexture(GL_TEXTURE0 + unit);
    glUniform1i(uniform(program, name), unit);
}

static void upload_map(const char *name, int unit, GLenum format, const GLubyte *texels) {
    GLuint texture;
    glGenTextures(1, &texture);
    bind_sampler(program, name, unit, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, format, MAP_SIDE, MAP_SIDE, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glGenerateMipmap(GL_TEXTURE_2D);
}

static void upload_maps(void) {
    GLubyte *texels = allocate(4 * MAP_SIDE * MAP_SIDE);
    paint_pattern(texels, MAP_SIDE, MAP_SIDE, 3);
    upload_map("base_colours", 0, GL_SRGB8_ALPHA8, texels);
    for (int i = 0; i < MAP_SIDE * MAP_SIDE; i++) {
        texels[4 * i] = 128 + 40 * sinf(i % MAP_SIDE * 16 * M_PI / MAP_SIDE);
        texels[4 * i + 1] = 128 + 40 * sinf(i / MAP_SIDE * 16 * M_PI / MAP_SIDE);
        texels[4 * i + 2] = 245;
    }
    upload_map("normals", 1, GL_RGBA8, texels);
    free(texels);
}

static void upload_sky(void) {
    static float texels[SKY_SIDE * SKY_SIDE][4];
    use_unit("sky", 2);
    for (int face = 0; face < 6; face++) {
        for (int i = 0; i < SKY_SIDE * SKY_SIDE; i++) {
            float glow = noise(i % SKY_SIDE / 32 + i / SKY_SIDE / 32 * 4, face);
            for (int channel = 0; channel < 3; channel++) texels[i][channel] = 3 * glow * glow * tint(face)[channel];
        }
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGBA16F, SKY_SIDE, SKY_SIDE, 0, GL_RGBA, GL_FLOAT, texels);
    }
    glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glGenerateMipmap(GL_TEXTURE_CUBE_MAP);
    glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
    glUniform1f(uniform(program, "last_level"), 5);
}

static void prepare_materials(void) {
    ground = upload_with_coordinates(tessellate(hills, 32, 32));
    shapes[0] = upload_with_coordinates(tessellate(torus, 48, 24));
    shapes[1] = upload_with_coordinates(tessellate(sphere, 48, 24));
    program = link_program(SURFACE_SHADER, MATERIAL_SHADER);
    upload_maps();
    upload_sky();
    float places[LIGHTS][3], colours[LIGHTS][3];
    for (int i = 0; i < LIGHTS; i++) {
        places[i][0] = i % 2 * 5 - 2.5f, places[i][1] = i / 2 * 4 - 1, places[i][2] = -1.5f - i / 2;
        for (int channel = 0; channel < 3; channel++) colours[i][channel] = 20 * tint(i)[channel];
    }
    glUniform3fv(uniform(program, "places"), LIGHTS, *places);
    glUniform3fv(uniform(program, "colours"), LIGHTS, *colours);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
}

static void draw_object(const Mesh *mesh, float metalness, float repeats) {
    send_matrices(program);
    glUniform1f(uniform(program, "metalness"), metalness);
    glUniform1f(uniform(program, "repeats"), repeats);
    draw_mesh(mesh);
}

static void draw_materials(int frame) {
    clear();
    orbit_camera(4.5f, 45, frame);
    for (int i = 0; i < SIDE * SIDE; i++) {
        push_cell(i, SIDE);
        draw_object(&shapes[i % 2], i % 3 == 0, 1);
        glPopMatrix();
    }
    glTranslatef(0, -0.7f, 0);
    glScalef(20, 8, 20);
    draw_object(&ground, 0.2f, 8);
}

const Scene pbr_scene = {
    "pbr", "sRGB and normal maps, a half-float cube map and four lights, physically based", prepare_materials,
    draw_materials};

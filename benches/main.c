/* Times each scene on tilegl and on Mesa's llvmpipe, and checks that their pictures agree. */
#include <err.h>
#include <getopt.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "harness.h"

static const double ALLOWED_DIFFERENCE = 0.01;
static const char USAGE[] =
    "usage: bench [OPTIONS] [SCENE...]\n"
    "  --lib FOLDER   where tilegl's libEGL.so.1 is [target/dist/lib/tilegl]\n"
    "  --seconds S    how long to time each scene on each driver [0.6]\n"
    "  --only DRIVER  run just tilegl or just llvmpipe, as for a profile\n"
    "  --versus NAME  compare with tilegl's own back end NAME, such as avx2, instead of llvmpipe;\n"
    "                 NAME check gives what TILEGL_CHECK costs, and fails a scene that has a finding\n"
    "  --processes N  run N at once, and give the time between frames of any of them [1]\n"
    "  --out FOLDER   save the pictures there, as SCENE.DRIVER.ppm\n"
    "  --list         name and describe the scenes\n";

enum { TILEGL, RIVAL, DRIVERS };

typedef struct {
    const char *lib, *only, *out, *versus;
    double seconds;
    int processes;
} Options;

typedef struct {
    double log_ratios;
    int ratios, failures;
} Totals;

static const char *driver_name(const Options *options, int driver) {
    return driver == TILEGL ? "tilegl" : options->versus ? options->versus : "llvmpipe";
}

static bool uses(const Options *options, int driver) {
    return !options->only || !strcmp(options->only, driver_name(options, driver));
}

static void list_scenes(void) {
    for (const Scene *const *scene = SCENES; *scene; scene++)
        printf("%-16s %s\n", (*scene)->name, (*scene)->about);
}

static Options parse_options(int argc, char **argv) {
    static const struct option known[] = {
        {"lib", required_argument, NULL, 'l'},  {"seconds", required_argument, NULL, 's'},
        {"only", required_argument, NULL, 'd'}, {"out", required_argument, NULL, 'o'},
        {"list", no_argument, NULL, 'L'},       {"help", no_argument, NULL, 'h'},
        {"versus", required_argument, NULL, 'v'}, {"processes", required_argument, NULL, 'p'},
        {0},
    };
    Options options = {.lib = "target/dist/lib/tilegl", .seconds = 0.6, .processes = 1};
    for (int option; (option = getopt_long(argc, argv, "", known, NULL)) != -1;) {
        switch (option) {
        case 'l': options.lib = optarg; break;
        case 's': options.seconds = atof(optarg); break;
        case 'd': options.only = optarg; break;
        case 'o': options.out = optarg; break;
        case 'v': options.versus = optarg; break;
        case 'p': options.processes = atoi(optarg); break;
        case 'L': list_scenes(); exit(0);
        case 'h': fputs(USAGE, stdout); exit(0);
        default: fputs(USAGE, stderr); exit(2);
        }
    }
    if (!(options.seconds > 0 && options.seconds <= 3600)) errx(2, "--seconds must be above 0, up to 3600");
    if (options.processes < 1 || options.processes > MAX_PROCESSES)
        errx(2, "--processes must be from 1 to %d", MAX_PROCESSES);
    if (!uses(&options, TILEGL) && !uses(&options, RIVAL))
        errx(2, "--only takes tilegl or %s", driver_name(&options, RIVAL));
    char library[PATH_MAX];
    snprintf(library, sizeof library, "%s/libEGL.so.1", options.lib);
    if ((uses(&options, TILEGL) || options.versus) && access(library, R_OK)) err(2, "%s", library);
    if (options.out && access(options.out, W_OK)) err(2, "%s", options.out);
    return options;
}

/* Returns what is wrong, or NULL. */
static const char *run_driver(const Scene *scene, const Options *options, int driver, Measurement *result) {
    bool is_ours = driver == TILEGL || options->versus;
    const char *variant = driver == RIVAL ? options->versus : NULL;
    bool is_checked = variant && !strcmp(variant, "check");
    Driver chosen = {is_ours ? options->lib : NULL, is_checked ? NULL : variant, options->processes, is_checked};
    if (!measure(scene, chosen, options->seconds, result)) return "failed";
    if (options->out) {
        char path[PATH_MAX];
        snprintf(path, sizeof path, "%s/%s.%s.ppm", options->out, scene->name, driver_name(options, driver));
        picture_save(result->picture, path);
    }
    if (!strstr(result->report.renderer, is_ours ? "tilegl" : "llvmpipe")) return "is not the driver that was loaded";
    return picture_is_blank(result->picture) ? "drew nothing" : NULL;
}

/* Zero stands for a figure that was not measured. */
static void print_figure(double value, int decimals) {
    if (value > 0) printf(" %11.*f", decimals, value);
    else printf(" %11s", "-");
}

static void run_scene(const Scene *scene, const Options *options, Totals *totals) {
    Measurement results[DRIVERS] = {0};
    char fault[80] = "";
    for (int driver = 0; driver < DRIVERS; driver++) {
        results[driver].picture = picture_for(scene);
        const char *problem = uses(options, driver) ? run_driver(scene, options, driver, &results[driver]) : NULL;
        if (problem) snprintf(fault, sizeof fault, "%s %s", driver_name(options, driver), problem);
    }
    double ratio = 0, difference = 0;
    if (!*fault && !options->only) {
        difference = picture_difference(results[TILEGL].picture, results[RIVAL].picture);
        size_t bytes = picture_bytes(results[TILEGL].picture);
        if (difference > ALLOWED_DIFFERENCE) snprintf(fault, sizeof fault, "%.1f%% differ", 100 * difference);
        /* A new program's constants depend on how many came before it. */
        else if (options->versus && scene->kind != LATENCY &&
                 memcmp(results[TILEGL].picture.rgb, results[RIVAL].picture.rgb, bytes))
            snprintf(fault, sizeof fault, "the bytes differ");
        else ratio = results[RIVAL].report.seconds / results[TILEGL].report.seconds;
    }

    printf("%-16s", scene->name);
    for (int driver = 0; driver < DRIVERS; driver++) print_figure(1000 * results[driver].report.seconds, 2);
    print_figure(ratio, 2);
    for (int driver = 0; driver < DRIVERS; driver++) print_figure(results[driver].report.peak_megabytes, 0);
    if (*fault) printf("  FAIL: %s", fault);
    else if (!options->only) printf("  agree (%.2f%%)", 100 * difference);
    putchar('\n');

    totals->failures += *fault != 0;
    if (ratio > 0 && scene->kind == STEADY_STATE) totals->log_ratios += log(ratio), totals->ratios++;
    for (int driver = 0; driver < DRIVERS; driver++) free(results[driver].picture.rgb);
}

int main(int argc, char **argv) {
    bool has_company = argc == 4 && !strcmp(argv[1], "--one-of-many");
    if (has_company || (argc == 4 && !strcmp(argv[1], "--worker"))) {
        work(find_scene(argv[2]), atof(argv[3]), has_company);
        return 0;
    }
    Options options = parse_options(argc, argv);
    for (int i = optind; i < argc; i++) find_scene(argv[i]); /* a typing mistake shows before the wait */

    setlinebuf(stdout);
    const char *rival = driver_name(&options, RIVAL);
    printf("%-16s %11s %8s ms %11s %11s %8s MB  %s\n", "scene", "tilegl ms", rival, "ratio", "tilegl MB", rival,
           "pictures");
    Totals totals = {0};
    for (int i = optind; i < argc; i++) run_scene(find_scene(argv[i]), &options, &totals);
    for (const Scene *const *scene = SCENES; optind == argc && *scene; scene++) run_scene(*scene, &options, &totals);

    if (totals.ratios)
        printf("geometric mean of %d steady-state scenes: %.2fx\n", totals.ratios, exp(totals.log_ratios / totals.ratios));
    if (totals.failures) errx(1, "%d scenes failed", totals.failures);
    return 0;
}

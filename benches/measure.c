/* Starts a worker process on one driver and collects its report. */
#include <err.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "harness.h"

enum { COLD_STARTS = 7, GRACE_SECONDS = 120 };

double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec * 1e-9;
}

static int ascending(const void *a, const void *b) {
    double first = *(const double *)a, second = *(const double *)b;
    return (first > second) - (first < second);
}

double median(double *values, size_t count) {
    qsort(values, count, sizeof *values, ascending);
    return values[count / 2];
}

static void become_worker(const Scene *scene, Driver driver, double seconds) {
    if (driver.is_checked) setenv("TILEGL_CHECK", "1", true);
    if (driver.backend) setenv("TILEGL_BACKEND", driver.backend, true);
    if (driver.folder) setenv("LD_LIBRARY_PATH", driver.folder, true);
    else unsetenv("LD_LIBRARY_PATH");
    setenv("LIBGL_ALWAYS_SOFTWARE", "true", true);
    setenv("GALLIUM_DRIVER", "llvmpipe", true);
    setenv("MESA_SHADER_CACHE_DISABLE", "true", true);
    char duration[32];
    snprintf(duration, sizeof duration, "%f", seconds);
    alarm(GRACE_SECONDS + (unsigned)seconds);
    execl("/proc/self/exe", "bench", driver.processes > 1 ? "--one-of-many" : "--worker", scene->name, duration, (char *)NULL);
    err(1, "cannot start a worker");
}

typedef struct {
    pid_t id;
    FILE *output;
} Worker;

static Worker start_worker(const Scene *scene, Driver driver, double seconds) {
    int ends[2];
    pid_t worker = pipe(ends) ? -1 : fork();
    if (worker < 0) err(1, "cannot start a worker");
    if (worker == 0) {
        close(ends[0]);
        dup2(ends[1], REPORT_FD);
        become_worker(scene, driver, seconds);
    }
    close(ends[1]);
    return (Worker){worker, fdopen(ends[0], "rb")};
}

static bool collect(const Scene *scene, Worker worker, Measurement *result) {
    bool is_complete = fread(&result->report, sizeof result->report, 1, worker.output) &&
                       fread(result->picture.rgb, picture_bytes(result->picture), 1, worker.output);
    fclose(worker.output);
    int status;
    waitpid(worker.id, &status, 0);
    if (WIFSIGNALED(status)) warnx("%s: %s", scene->name, strsignal(WTERMSIG(status)));
    return is_complete && status == 0;
}

static bool run_worker(const Scene *scene, Driver driver, double seconds, Measurement *result) {
    return collect(scene, start_worker(scene, driver, seconds), result);
}

/* The time is that between frames of any of them, and the memory is their sum. */
static bool run_together(const Scene *scene, Driver driver, double seconds, Measurement *result) {
    Worker workers[MAX_PROCESSES];
    for (int i = 0; i < driver.processes; i++) workers[i] = start_worker(scene, driver, seconds);
    /* None is timed until all have compiled and drawn a frame. */
    for (int i = 0; i < driver.processes; i++)
        waitid(P_PID, workers[i].id, &(siginfo_t){0}, WSTOPPED | WEXITED | WNOWAIT);
    for (int i = 0; i < driver.processes; i++) kill(workers[i].id, SIGCONT);
    double frames_per_second = 0, megabytes = 0;
    bool all_succeeded = true;
    for (int i = 0; i < driver.processes; i++) {
        all_succeeded &= collect(scene, workers[i], result);
        frames_per_second += 1 / result->report.mean_seconds;
        megabytes += result->report.peak_megabytes;
    }
    result->report.seconds = 1 / frames_per_second;
    result->report.peak_megabytes = megabytes;
    return all_succeeded;
}

bool measure(const Scene *scene, Driver driver, double seconds, Measurement *result) {
    if (scene->kind != COLD_START)
        return (driver.processes > 1 ? run_together : run_worker)(scene, driver, seconds, result);
    double delays[COLD_STARTS];
    for (int i = 0; i < COLD_STARTS; i++) {
        double start = now();
        if (!run_worker(scene, driver, seconds, result)) return false;
        delays[i] = result->report.first_frame_at - start;
    }
    result->report.seconds = median(delays, COLD_STARTS);
    return true;
}

CARGO ?= cargo
CFLAGS ?= -O2 -Wall -Wextra -Wno-missing-field-initializers
TARGET := $(or $(CARGO_TARGET_DIR),target)
MACHINE := $(shell uname -m)
# `make ARCH=aarch64` cross-compiles, with the tools that packaging/cross-tools installs.
ifneq ($(and $(filter command line,$(origin ARCH)),$(filter-out $(MACHINE),$(ARCH))),)
CROSS := $(ARCH)
DIST ?= target/dist-$(ARCH)
TARGET_CC := $(ARCH)-linux-gnu-gcc
LINKER := $(TARGET_CC)
endif
# `make OLD_GLIBC=1` links for glibc 2.28, with the tools that packaging/tools installs. Packages do so by default.
export OLD_GLIBC ?= $(if $(filter dist wheel,$(MAKECMDGOALS)),1)
ifeq ($(OLD_GLIBC),1)
LINKER := packaging/zig-cc
endif
# Another linker means compiling anew, so each such build keeps out of the plain one's folder.
ifeq ($(origin LINKER),file)
TRIPLE := $(or $(CROSS),$(MACHINE))-unknown-linux-gnu
FOR_TRIPLE := --target $(TRIPLE) --config 'target.$(TRIPLE).linker="$(LINKER)"'
BUILT ?= $(TARGET)/$(TRIPLE)/release
endif
BUILT ?= $(TARGET)/release
DIST ?= target/dist
PREFIX ?= /usr/local
TARGET_CC ?= $(CC)

LIB := $(DIST)/lib/tilegl
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml | head -n 1)
# Most of the driver's own code runs once for a call or a shader. Inlining less of it keeps the file under 8 MB.
LESS_INLINING := --config 'build.rustflags=["-Cllvm-args=-inline-threshold=100"]'
PRODUCTS := -p tilegl -p tilegl-glut -p tilegl-cli $(if $(CROSS),,-p tilegl-notices) $(FOR_TRIPLE) $(LESS_INLINING)
CHECK_PACKAGE := $(if $(filter 1,$(OLD_GLIBC)),packaging/check,echo)
FILL_IN := sed 's/@VERSION@/$(VERSION)/'
# Not every shell expands the tilde in PREFIX=~/.local.
INSTALL_TO := $(patsubst ~/%,$(HOME)/%,$(PREFIX))
EXAMPLES := $(basename $(notdir $(wildcard c-examples/*.c)))
BENCH_SOURCES := $(wildcard benches/*.c benches/scenes/*.c)

export TILEGL_DIST := $(abspath $(DIST))

.PHONY: all aarch64 stage notices headers demo gallery test bench bench-glmark2 conformance \
	clients bench-clients bench-twins bench-scaling bench-serial-share bench-simulation install uninstall dist
.SECONDARY:

all:
	$(if $(filter 1,$(OLD_GLIBC)),packaging/tools >/dev/null)
	$(CARGO) build --release $(PRODUCTS)
	@$(MAKE) -s stage notices

aarch64:
	packaging/cross-tools
	$(MAKE) all ARCH=aarch64 DIST=target/dist-aarch64

# Lays out what is in BUILT as an install prefix in DIST.
stage:
	install -D $(BUILT)/libtilegl.so $(LIB)/libtilegl.so
	install -D $(BUILT)/libglut.so $(LIB)/headless/libglut.so.3
	CC="$(TARGET_CC)" packaging/library-names prefix $(LIB)
	install -Dm644 packaging/glvnd/egl_vendor.json -t $(LIB)
	install -Dm644 packaging/glvnd/90_tilegl.json -t $(DIST)/share/glvnd/egl_vendor.d
	install -D $(BUILT)/tilegl $(DIST)/bin/tilegl
	mkdir -p $(DIST)/include/tilegl $(DIST)/lib/pkgconfig $(DIST)/lib/cmake/tilegl $(DIST)/share/doc/tilegl
	cp -r include/. $(DIST)/include/tilegl
	cp -r LICENSE docs/. $(DIST)/share/doc/tilegl
	sed 's|\([("]\)docs/|\1|g' README.md > $(DIST)/share/doc/tilegl/README.md
	for file in packaging/pkgconfig/*; do $(FILL_IN) $$file > $(DIST)/lib/pkgconfig/$${file##*/}; done
	for file in packaging/cmake/*; do $(FILL_IN) $$file > $(DIST)/lib/cmake/tilegl/$${file##*/}; done

# The licence texts of what is linked in. It fails if a dependency is not under a permissive licence.
notices:
	$(if $(CROSS),$(CARGO) build --release -p tilegl-notices)
	$(CARGO) build --release $(PRODUCTS) --quiet --message-format=json \
		| $(if $(CROSS),$(TARGET)/release,$(BUILT))/tilegl-notices > $(DIST)/share/doc/tilegl/THIRD-PARTY-NOTICES

# Under sudo there is often no cargo, and then this installs what `make` has built.
install: $(if $(shell command -v $(CARGO)),all)
	packaging/package install $(DIST) "$(DESTDIR)$(INSTALL_TO)"

uninstall:
	packaging/package uninstall "$(DESTDIR)$(INSTALL_TO)"

# Makes a package of one kind, and checks that older systems can use it.
package = file=$$(packaging/package $(1) $(DIST) target/packages) && $(CHECK_PACKAGE) "$$file"

dist: all
	$(call package,tarball)
	if command -v dpkg-deb >/dev/null; then $(call package,deb); fi

# Without an ARCH, it goes on to AArch64 if the cross tools are there.
.PHONY: wheel
wheel: all
	$(call package,wheel)
ifneq ($(origin ARCH),command line)
	if packaging/cross-tools --present; then $(MAKE) wheel ARCH=aarch64 DIST=target/dist-aarch64; fi
endif

demo: $(EXAMPLES:%=target/gallery/%.png)
	@echo "The pictures are in target/gallery."

target/examples/%: c-examples/%.c $(wildcard c-examples/*.h) all
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) -I$(DIST)/include/tilegl $< -o $@ -L$(LIB)/headless -L$(LIB) -lglut -lGL -lm

target/gallery/%.png: target/examples/%
	@mkdir -p $(@D)
	$(DIST)/bin/tilegl run --out $@ -- $<

# Redraws the pictures of docs/gallery.md.
gallery: $(EXAMPLES:%=target/examples/%)
	conformance/install-packages optipng
	for name in $(EXAMPLES); do \
		$(DIST)/bin/tilegl run --size 480x300 --out docs/gallery/$$name.png -- target/examples/$$name || exit; \
	done
	optipng -quiet docs/gallery/*.png

# Rewrites include/ from the driver's declarations.
headers:
	$(CARGO) run -p tilegl-abi-tests --example write-headers

test: all
	$(CARGO) test --workspace --no-fail-fast

# Built against the system's GL and EGL, as any program is. Binding stays lazy, so that a scene can run
# on a driver that lacks another scene's functions.
target/bench: $(BENCH_SOURCES) benches/harness.h benches/scenes/scene.h
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(BENCH_SOURCES) -o $@ -Wl,-z,lazy -lEGL -lGL -lm

bench: all target/bench
	target/bench --lib $(LIB) $(ARGS)

# For AVX2 on a machine that has more: TILEGL_BACKEND=avx2 make bench-twins TWIN_TARGET=-march=x86-64-v3
TWIN_TARGET ?= -march=native $(if $(filter x86_64,$(shell uname -m)),-mprefer-vector-width=512)
bench-twins: all
	conformance/install-packages clang
	clang -O3 -ffast-math $(TWIN_TARGET) -c benches/twins/shaders.c -o target/twins.o
	$(CC) $(CFLAGS) benches/twins/main.c target/twins.o $(filter-out benches/main.c,$(BENCH_SOURCES)) \
		-o target/twins -Wl,-z,lazy -lEGL -lGL -lm
	target/twins $(LIB)

bench-glmark2: all
	benches/glmark2 --lib $(LIB) $(ARGS)

bench-clients: all
	benches/clients --dist $(DIST) $(ARGS)

bench-scaling: all
	$(CC) $(CFLAGS) -I$(DIST)/include/tilegl benches/scaling/main.c -o target/scaling -L$(LIB) -lOSMesa -lm
	LD_LIBRARY_PATH=$(LIB) target/scaling

bench-serial-share: all target/bench
	benches/serial-share --lib $(LIB) $(ARGS)

bench-simulation: all target/bench
	benches/simulation/simulate --lib $(LIB) $(ARGS)

conformance: all
	conformance/install-packages
	TILEGL_HEADERS=/usr/include $(CARGO) test -p tilegl-abi-tests
	conformance/clients/run --dist $(DIST)
	conformance/gallery --dist $(DIST)
	conformance/run --lib $(LIB) $(ARGS)

# The clients of `make conformance`, and the large ones too.
clients: all
	conformance/clients/run --dist $(DIST) --all $(ARGS)

CARGO ?= cargo
BUILT ?= target/release
DIST ?= target/dist

DRIVER_NAMES := libGL.so libGL.so.1 libOpenGL.so libOpenGL.so.0 libGLX.so libGLX.so.0 \
	libEGL.so libEGL.so.1 libOSMesa.so libOSMesa.so.6 libOSMesa.so.8

.PHONY: all stage

all:
	$(CARGO) build --release --workspace
	$(MAKE) stage

stage:
	install -D $(BUILT)/libtilegl.so $(DIST)/lib/tilegl/libtilegl.so
	for name in $(DRIVER_NAMES); do ln -sf libtilegl.so $(DIST)/lib/tilegl/$$name; done
	if [ -e $(BUILT)/libglut.so ]; then install -D $(BUILT)/libglut.so $(DIST)/lib/tilegl/headless/libglut.so.3; \
	for name in libglut.so libglut.so.3.12; do ln -sf libglut.so.3 $(DIST)/lib/tilegl/headless/$$name; done; fi
	if [ -e $(BUILT)/tilegl ]; then install -D $(BUILT)/tilegl $(DIST)/bin/tilegl; fi
	if [ -d include ]; then mkdir -p $(DIST)/include && cp -r include/. $(DIST)/include/tilegl; fi

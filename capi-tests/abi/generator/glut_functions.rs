//! The functions of the headless GLUT as C sees them, for cbindgen and ctest.

pub type GLUTproc = Option<unsafe extern "C" fn()>;

unsafe extern "C" {
    // Setting up.
    pub fn glutInit(argc: *mut c_int, argv: *mut *mut c_char);
    pub fn glutInitWindowPosition(x: c_int, y: c_int);
    pub fn glutInitWindowSize(width: c_int, height: c_int);
    pub fn glutInitDisplayMode(mode: c_uint);
    pub fn glutInitDisplayString(mode: *const c_char);
    pub fn glutInitContextVersion(major: c_int, minor: c_int);
    pub fn glutInitContextFlags(flags: c_int);
    pub fn glutInitContextProfile(profile: c_int);
    pub fn glutMainLoop();
    pub fn glutMainLoopEvent();
    pub fn glutLeaveMainLoop();
    pub fn glutExit();

    // Windows.
    pub fn glutCreateWindow(title: *const c_char) -> c_int;
    pub fn glutCreateSubWindow(parent: c_int, x: c_int, y: c_int, width: c_int, height: c_int) -> c_int;
    pub fn glutDestroyWindow(window: c_int);
    pub fn glutSetWindow(window: c_int);
    pub fn glutPostWindowRedisplay(window: c_int);
    pub fn glutPostWindowOverlayRedisplay(window: c_int);
    pub fn glutGetWindow() -> c_int;
    pub fn glutSetWindowTitle(title: *const c_char);
    pub fn glutSetIconTitle(title: *const c_char);
    pub fn glutReshapeWindow(width: c_int, height: c_int);
    pub fn glutPositionWindow(x: c_int, y: c_int);
    pub fn glutWarpPointer(x: c_int, y: c_int);
    pub fn glutShowWindow();
    pub fn glutHideWindow();
    pub fn glutIconifyWindow();
    pub fn glutPushWindow();
    pub fn glutPopWindow();
    pub fn glutFullScreen();
    pub fn glutFullScreenToggle();
    pub fn glutLeaveFullScreen();
    pub fn glutPostRedisplay();
    pub fn glutSwapBuffers();
    pub fn glutEstablishOverlay();
    pub fn glutRemoveOverlay();
    pub fn glutPostOverlayRedisplay();
    pub fn glutShowOverlay();
    pub fn glutHideOverlay();
    pub fn glutUseLayer(layer: GLenum);
    pub fn glutSetCursor(cursor: c_int);
    pub fn glutGetWindowData() -> *mut c_void;
    pub fn glutGetMenuData() -> *mut c_void;
    pub fn glutSetWindowData(data: *mut c_void);
    pub fn glutSetMenuData(data: *mut c_void);
    pub fn glutSetColor(index: c_int, red: f32, green: f32, blue: f32);
    pub fn glutGetColor(index: c_int, component: c_int) -> f32;
    pub fn glutCopyColormap(window: c_int);

    // Menus.
    pub fn glutCreateMenu(callback: Option<unsafe extern "C" fn(c_int)>) -> c_int;
    pub fn glutDestroyMenu(menu: c_int);
    pub fn glutSetMenu(menu: c_int);
    pub fn glutGetMenu() -> c_int;
    pub fn glutAddMenuEntry(label: *const c_char, value: c_int);
    pub fn glutAddSubMenu(label: *const c_char, menu: c_int);
    pub fn glutChangeToMenuEntry(item: c_int, label: *const c_char, value: c_int);
    pub fn glutChangeToSubMenu(item: c_int, label: *const c_char, menu: c_int);
    pub fn glutRemoveMenuItem(item: c_int);
    pub fn glutAttachMenu(button: c_int);
    pub fn glutDetachMenu(button: c_int);
    pub fn glutSetMenuFont(menu: c_int, font: *mut c_void);

    // Callbacks.
    pub fn glutTimerFunc(milliseconds: c_uint, callback: Option<unsafe extern "C" fn(c_int)>, value: c_int);
    pub fn glutJoystickFunc(
        callback: Option<unsafe extern "C" fn(c_uint, c_int, c_int, c_int)>,
        interval: c_int,
    );
    pub fn glutIdleFunc(callback: Option<unsafe extern "C" fn()>);
    pub fn glutDisplayFunc(callback: Option<unsafe extern "C" fn()>);
    pub fn glutOverlayDisplayFunc(callback: Option<unsafe extern "C" fn()>);
    pub fn glutCloseFunc(callback: Option<unsafe extern "C" fn()>);
    pub fn glutWMCloseFunc(callback: Option<unsafe extern "C" fn()>);
    pub fn glutMenuDestroyFunc(callback: Option<unsafe extern "C" fn()>);
    pub fn glutInitContextFunc(callback: Option<unsafe extern "C" fn()>);
    pub fn glutKeyboardFunc(callback: Option<unsafe extern "C" fn(u8, c_int, c_int)>);
    pub fn glutKeyboardUpFunc(callback: Option<unsafe extern "C" fn(u8, c_int, c_int)>);
    pub fn glutSpecialFunc(callback: Option<unsafe extern "C" fn(c_int, c_int, c_int)>);
    pub fn glutSpecialUpFunc(callback: Option<unsafe extern "C" fn(c_int, c_int, c_int)>);
    pub fn glutMenuStatusFunc(callback: Option<unsafe extern "C" fn(c_int, c_int, c_int)>);
    pub fn glutSpaceballMotionFunc(callback: Option<unsafe extern "C" fn(c_int, c_int, c_int)>);
    pub fn glutSpaceballRotateFunc(callback: Option<unsafe extern "C" fn(c_int, c_int, c_int)>);
    pub fn glutMultiMotionFunc(callback: Option<unsafe extern "C" fn(c_int, c_int, c_int)>);
    pub fn glutMultiPassiveFunc(callback: Option<unsafe extern "C" fn(c_int, c_int, c_int)>);
    pub fn glutReshapeFunc(callback: Option<unsafe extern "C" fn(c_int, c_int)>);
    pub fn glutPositionFunc(callback: Option<unsafe extern "C" fn(c_int, c_int)>);
    pub fn glutMotionFunc(callback: Option<unsafe extern "C" fn(c_int, c_int)>);
    pub fn glutPassiveMotionFunc(callback: Option<unsafe extern "C" fn(c_int, c_int)>);
    pub fn glutSpaceballButtonFunc(callback: Option<unsafe extern "C" fn(c_int, c_int)>);
    pub fn glutButtonBoxFunc(callback: Option<unsafe extern "C" fn(c_int, c_int)>);
    pub fn glutDialsFunc(callback: Option<unsafe extern "C" fn(c_int, c_int)>);
    pub fn glutTabletMotionFunc(callback: Option<unsafe extern "C" fn(c_int, c_int)>);
    pub fn glutMultiEntryFunc(callback: Option<unsafe extern "C" fn(c_int, c_int)>);
    pub fn glutVisibilityFunc(callback: Option<unsafe extern "C" fn(c_int)>);
    pub fn glutEntryFunc(callback: Option<unsafe extern "C" fn(c_int)>);
    pub fn glutMenuStateFunc(callback: Option<unsafe extern "C" fn(c_int)>);
    pub fn glutWindowStatusFunc(callback: Option<unsafe extern "C" fn(c_int)>);
    pub fn glutAppStatusFunc(callback: Option<unsafe extern "C" fn(c_int)>);
    pub fn glutMouseFunc(callback: Option<unsafe extern "C" fn(c_int, c_int, c_int, c_int)>);
    pub fn glutMouseWheelFunc(callback: Option<unsafe extern "C" fn(c_int, c_int, c_int, c_int)>);
    pub fn glutTabletButtonFunc(callback: Option<unsafe extern "C" fn(c_int, c_int, c_int, c_int)>);
    pub fn glutMultiButtonFunc(callback: Option<unsafe extern "C" fn(c_int, c_int, c_int, c_int, c_int)>);

    // State.
    pub fn glutGet(query: GLenum) -> c_int;
    pub fn glutDeviceGet(query: GLenum) -> c_int;
    pub fn glutLayerGet(query: GLenum) -> c_int;
    pub fn glutGameModeGet(query: GLenum) -> c_int;
    pub fn glutVideoResizeGet(query: GLenum) -> c_int;
    pub fn glutGetModifiers() -> c_int;
    pub fn glutEnterGameMode() -> c_int;
    pub fn glutSetOption(option: GLenum, value: c_int);
    pub fn glutGetModeValues(mode: GLenum, count: *mut c_int) -> *mut c_int;
    pub fn glutExtensionSupported(name: *const c_char) -> c_int;
    pub fn glutGetProcAddress(name: *const c_char) -> GLUTproc;
    pub fn glutGameModeString(mode: *const c_char);
    pub fn glutLeaveGameMode();
    pub fn glutSetupVideoResizing();
    pub fn glutStopVideoResizing();
    pub fn glutForceJoystickFunc();
    pub fn glutReportErrors();
    pub fn glutVideoResize(x: c_int, y: c_int, width: c_int, height: c_int);
    pub fn glutVideoPan(x: c_int, y: c_int, width: c_int, height: c_int);
    pub fn glutIgnoreKeyRepeat(ignore: c_int);
    pub fn glutSetKeyRepeat(mode: c_int);

    // Text.
    pub fn glutBitmapCharacter(font: *mut c_void, character: c_int);
    pub fn glutStrokeCharacter(font: *mut c_void, character: c_int);
    pub fn glutBitmapWidth(font: *mut c_void, character: c_int) -> c_int;
    pub fn glutStrokeWidth(font: *mut c_void, character: c_int) -> c_int;
    pub fn glutStrokeWidthf(font: *mut c_void, character: c_int) -> f32;
    pub fn glutBitmapLength(font: *mut c_void, text: *const u8) -> c_int;
    pub fn glutStrokeLength(font: *mut c_void, text: *const u8) -> c_int;
    pub fn glutStrokeLengthf(font: *mut c_void, text: *const u8) -> f32;
    pub fn glutBitmapHeight(font: *mut c_void) -> c_int;
    pub fn glutStrokeHeight(font: *mut c_void) -> f32;
    pub fn glutBitmapString(font: *mut c_void, text: *const u8);
    pub fn glutStrokeString(font: *mut c_void, text: *const u8);

    // Shapes.
    pub fn glutSolidCube(size: f64);
    pub fn glutWireCube(size: f64);
    pub fn glutSolidTeapot(size: f64);
    pub fn glutWireTeapot(size: f64);
    pub fn glutSolidTeacup(size: f64);
    pub fn glutWireTeacup(size: f64);
    pub fn glutSolidTeaspoon(size: f64);
    pub fn glutWireTeaspoon(size: f64);
    pub fn glutSolidSphere(radius: f64, slices: c_int, stacks: c_int);
    pub fn glutWireSphere(radius: f64, slices: c_int, stacks: c_int);
    pub fn glutSolidCone(radius: f64, height: f64, slices: c_int, stacks: c_int);
    pub fn glutWireCone(radius: f64, height: f64, slices: c_int, stacks: c_int);
    pub fn glutSolidCylinder(radius: f64, height: f64, slices: c_int, stacks: c_int);
    pub fn glutWireCylinder(radius: f64, height: f64, slices: c_int, stacks: c_int);
    pub fn glutSolidTorus(tube: f64, radius: f64, sides: c_int, rings: c_int);
    pub fn glutWireTorus(tube: f64, radius: f64, sides: c_int, rings: c_int);
    pub fn glutSolidTetrahedron();
    pub fn glutWireTetrahedron();
    pub fn glutSolidOctahedron();
    pub fn glutWireOctahedron();
    pub fn glutSolidDodecahedron();
    pub fn glutWireDodecahedron();
    pub fn glutSolidIcosahedron();
    pub fn glutWireIcosahedron();
    pub fn glutSolidRhombicDodecahedron();
    pub fn glutWireRhombicDodecahedron();
    pub fn glutSolidSierpinskiSponge(levels: c_int, offset: *mut f64, scale: f64);
    pub fn glutWireSierpinskiSponge(levels: c_int, offset: *mut f64, scale: f64);
    pub fn glutSetVertexAttribCoord3(attribute: c_int);
    pub fn glutSetVertexAttribNormal(attribute: c_int);
    pub fn glutSetVertexAttribTexCoord2(attribute: c_int);
}

<registry>
  <!-- What the offered EGL extensions define, and the registry of the khronos_api crate lacks. -->
  <enums>
    <enum name="EGL_PLATFORM_XCB_EXT" value="0x31DC"/>
    <enum name="EGL_PLATFORM_XCB_SCREEN_EXT" value="0x31DE"/>
    <enum name="EGL_RENDERER_EXT" value="0x335F"/>
    <enum name="EGL_DRM_RENDER_NODE_FILE_EXT" value="0x3377"/>
  </enums>
  <extensions>
    <extension name="EGL_EXT_device_drm_render_node">
      <require><enum name="EGL_DRM_RENDER_NODE_FILE_EXT"/></require>
    </extension>
    <extension name="EGL_EXT_device_query_name">
      <require><enum name="EGL_RENDERER_EXT"/></require>
    </extension>
    <extension name="EGL_EXT_platform_xcb">
      <require><enum name="EGL_PLATFORM_XCB_EXT"/><enum name="EGL_PLATFORM_XCB_SCREEN_EXT"/></require>
    </extension>
    <extension name="EGL_MESA_query_driver"/>
  </extensions>
</registry>

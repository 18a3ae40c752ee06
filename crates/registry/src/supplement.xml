<registry>
  <!-- What the offered extensions define, and the registry of the khronos_api crate lacks. -->
  <enums>
    <enum name="GL_COMPRESSED_LUMINANCE_ALPHA_3DC_ATI" value="0x8837"/>
  </enums>
  <commands>
    <command>
      <proto>void <name>glFramebufferParameteriMESA</name></proto>
      <param>GLenum <name>target</name></param><param>GLenum <name>pname</name></param><param>GLint <name>param</name></param>
      <alias name="glFramebufferParameteri"/>
    </command>
    <command>
      <proto>void <name>glGetFramebufferParameterivMESA</name></proto>
      <param>GLenum <name>target</name></param><param>GLenum <name>pname</name></param><param>GLint *<name>params</name></param>
      <alias name="glGetFramebufferParameteriv"/>
    </command>
    <command>
      <proto>void <name>glBlendEquationSeparateATI</name></proto>
      <param>GLenum <name>modeRGB</name></param><param>GLenum <name>modeAlpha</name></param>
      <alias name="glBlendEquationSeparate"/>
    </command>
    <command>
      <proto>void <name>glGetInteger64vEXT</name></proto>
      <param>GLenum <name>pname</name></param><param>GLint64 *<name>data</name></param>
      <alias name="glGetInteger64v"/>
    </command>
  </commands>
  <extensions>
    <extension name="GL_ATI_blend_equation_separate">
      <require><command name="glBlendEquationSeparateATI"/></require>
    </extension>
    <extension name="GL_ATI_texture_compression_3dc">
      <require><enum name="GL_COMPRESSED_LUMINANCE_ALPHA_3DC_ATI"/></require>
    </extension>
    <extension name="GL_EXT_disjoint_timer_query"><require><command name="glGetInteger64vEXT"/></require></extension>
    <extension name="GL_EXT_depth_clamp"><require><enum name="GL_DEPTH_CLAMP"/></require></extension>
    <extension name="GL_EXT_texture_format_BGRA8888"><require><enum name="GL_BGRA8_EXT"/></require></extension>
    <extension name="GL_EXT_gpu_shader4">
      <require>
        <command name="glVertexAttribI1iEXT"/><command name="glVertexAttribI1ivEXT"/>
        <command name="glVertexAttribI1uiEXT"/><command name="glVertexAttribI1uivEXT"/>
        <command name="glVertexAttribI2iEXT"/><command name="glVertexAttribI2ivEXT"/>
        <command name="glVertexAttribI2uiEXT"/><command name="glVertexAttribI2uivEXT"/>
        <command name="glVertexAttribI3iEXT"/><command name="glVertexAttribI3ivEXT"/>
        <command name="glVertexAttribI3uiEXT"/><command name="glVertexAttribI3uivEXT"/>
        <command name="glVertexAttribI4iEXT"/><command name="glVertexAttribI4ivEXT"/>
        <command name="glVertexAttribI4uiEXT"/><command name="glVertexAttribI4uivEXT"/>
        <command name="glVertexAttribI4bvEXT"/><command name="glVertexAttribI4svEXT"/>
        <command name="glVertexAttribI4ubvEXT"/><command name="glVertexAttribI4usvEXT"/>
        <command name="glVertexAttribIPointerEXT"/><command name="glGetVertexAttribIivEXT"/>
        <command name="glGetVertexAttribIuivEXT"/>
      </require>
    </extension>
    <extension name="GL_MESA_bgra"><require><enum name="GL_BGR_EXT"/><enum name="GL_BGRA_EXT"/></require></extension>
    <extension name="GL_MESA_framebuffer_flip_y">
      <require><command name="glFramebufferParameteriMESA"/><command name="glGetFramebufferParameterivMESA"/></require>
    </extension>
    <extension name="GL_NV_pack_subimage">
      <require><enum name="GL_PACK_ROW_LENGTH"/><enum name="GL_PACK_SKIP_PIXELS"/><enum name="GL_PACK_SKIP_ROWS"/></require>
    </extension>
  </extensions>
</registry>

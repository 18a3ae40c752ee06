//! Generates what an OpenGL ES context does before a call: the registry says whether it has the call and the
//! constants given to it, and `src/abi/api/es.rules` says the rest.

use crate::exports::{Argument, join};
use crate::table::{self, EsRule};

/// Texture units are numbered past the constants that the registry names, so the call checks them itself.
const UNIT_PARAMETER: &str = "texture";
/// To this call an unknown target or format is just an incompatible one, which is another error.
const SELF_CHECKING_CALL: &str = "glTextureView";

/// The part of a step that only OpenGL ES reaches.
pub struct Gate<'a> {
    pub name: &'a str,
    /// The set of offers that have the call.
    pub offers: u32,
    pub arguments: &'a [Argument],
    pub rules: &'a [EsRule],
}

impl Gate<'_> {
    fn constants(&self) -> impl Iterator<Item = &Argument> {
        let arguments = if self.name == SELF_CHECKING_CALL { &[] } else { self.arguments };
        arguments.iter().filter(|argument| argument.ty == "GLenum" && argument.name != UNIT_PARAMETER)
    }

    pub fn is_needed(&self) -> bool {
        !self.rules.is_empty() || self.constants().next().is_some()
    }

    pub fn rewrites(&self, argument: &Argument) -> bool {
        self.rules.iter().any(|rule| matches!(rule, EsRule::Rewrite(name, _) if *name == argument.name))
    }

    /// The statement for the step, and the function that keeps the rules out of the desktop's way.
    pub fn generate(&self, result_type: &str) -> (String, String) {
        let constants = join(self.constants().map(|argument| argument.name.clone()));
        let mut body = format!("es::admit(ctx, {}, &[{constants}])?; ", self.offers);
        if self.rules.is_empty() {
            return (body, String::new());
        }
        let rewritten = || self.arguments.iter().filter(|argument| self.rewrites(argument));
        let names: String = rewritten().map(|argument| format!("{}, ", argument.name)).collect();
        let types: String = rewritten().map(|argument| format!("{}, ", argument.ty)).collect();
        let (mut receiver, mut result, mut last) =
            (format!("({names}) ="), format!("({types})"), format!("Ok(({names}))"));
        for rule in self.rules {
            match rule {
                EsRule::Check(call) => body += &format!("es::{}?; ", call.with([])),
                EsRule::Rewrite(name, call) => body += &format!("let {name} = es::{}?; ", call.with([])),
                EsRule::Instead(call) => {
                    last = call.with(self.arguments.iter().map(|argument| argument.passed.clone()));
                    (receiver, result) = ("return".into(), result_type.into());
                }
            }
        }
        let text = body + &last;
        let used = || self.arguments.iter().filter(|argument| table::mentions(&text, &argument.name));
        let (name, parameters) = (self.name, join(used().map(Argument::declaration)));
        let passed = join(used().map(|argument| argument.name.clone()));
        let propagation = if receiver == "return" { "" } else { "?" };
        (
            format!("{receiver} es_{name}(ctx, {passed}){propagation}; "),
            format!(
                "#[cold]\n#[inline(never)]\n\
                 fn es_{name}(ctx: &mut Context, {parameters}) -> GlResult<{result}> {{ {text} }}\n"
            ),
        )
    }
}

//! Expressions that start with the instance name of a block, such as `lights[i].colour`.

use super::Checker;
use crate::language::{Feature, Since};
use crate::problem::{Problem, Result, ensure};
use crate::source::Position;
use crate::token::Kind;
use crate::unit::{Declaration, Mode};
use crate::{Expr, ExprKind, Scalar, Type, VariableId};

impl Checker<'_> {
    /// What follows the instance name of a block: a member, or the length of an array of blocks.
    #[inline(never)]
    pub(super) fn instance_member(&mut self, index: usize) -> Result<Expr> {
        let at = self.at();
        let block = &self.unit.blocks[index];
        let mut lengths = block.lengths.clone();
        if block.wraps_members() {
            // The stage's layout may since have given the members a length.
            lengths[0] = self.unit.variable(block.members[0]).ty.array_length().unwrap_or_default();
        }
        let mut subscripts = Vec::new();
        for &length in &lengths {
            if self.at_length_call() {
                return self.length_call(length);
            }
            self.expect("[")?;
            subscripts.push(self.nested(Self::expression)?);
            self.expect("]")?;
        }
        self.expect(".")?;
        let Kind::Word(symbol) = self.peek().kind else { return self.expected("the name of a member") };
        let (block, name) = (&self.unit.blocks[index], self.name(symbol));
        let Some(&id) = block.members.iter().find(|&&id| self.unit.variable(id).name == name) else {
            return Problem::NoMember(block.name.clone(), name).at(self.at());
        };
        let is_in_buffer = block.mode.is_buffer_backed();
        self.advance();
        if is_in_buffer && !subscripts.is_empty() {
            return self.member_of_element(id, subscripts, &lengths, at);
        }
        let member = self.use_variable(id);
        subscripts.into_iter().try_fold(member, |array, subscript| self.index(array, subscript, at))
    }

    /// `member`, in the element that `subscripts` pick from an array of uniform or storage blocks.
    fn member_of_element(
        &mut self,
        member: VariableId,
        subscripts: Vec<Expr>,
        lengths: &[u32],
        at: Position,
    ) -> Result<Expr> {
        let what = "the index of a block";
        let mut flat = None;
        for (subscript, &length) in subscripts.into_iter().zip(lengths) {
            ensure!(matches!(subscript.ty, Type::INT | Type::UINT), at, NotInteger(what, subscript.ty));
            if subscript.as_constant().is_some() {
                let element = self.constant_integer(&subscript, what, at)?;
                ensure!((0..length.into()).contains(&element), at, IndexRange(element, length - 1));
            }
            let subscript = self.convert(subscript, Some(Scalar::Int))?;
            flat = Some(match flat {
                None => subscript,
                Some(outer) => {
                    let scaled = self.binary("*", outer, Expr::int(length as i32), at)?;
                    self.binary("+", scaled, subscript, at)?
                }
            });
        }
        let index = flat.unwrap_or_else(|| Expr::int(0));
        if let Some(&[block_element]) = index.as_constant() {
            let id = self.add_variable(Declaration { block_element, ..self.unit.variable(member).clone() });
            return Ok(self.use_variable(id));
        }
        self.require(Feature::DYNAMIC_INDEXING, at)?;
        let is_allowed = self.unit.variable(member).mode == Mode::Uniform || !self.enforces(Since::ES);
        ensure!(is_allowed, at, NotConstant("the index of a storage block"));
        self.variable_mut(member).usage.block_indexed_freely = true;
        let (member, blocks) =
            (self.use_variable(member), lengths.iter().copied().fold(1, u32::saturating_mul));
        self.node(
            member.ty.clone(),
            ExprKind::BlockElement { member: member.into(), index: index.into(), blocks },
        )
    }
}

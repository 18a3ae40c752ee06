//! Votes and ballots (ARB_shader_group_vote and ARB_shader_ballot).
//!
//! Which vertices or pixels share a vector depends on its width and on how work was cut up, so there each
//! invocation is a subgroup of its own. A compute shader's invocations have fixed lanes, and one that uses
//! subgroups runs eight to a vector on every machine.

use jit::{I32, lane_index};

use super::{Lowerer, Words};
use crate::{Builtin, Stage, Storage, SubgroupMask, Variable};

const COMPUTE_SUBGROUP_SIZE: i32 = 8;

impl Lowerer<'_, '_> {
    fn shares_subgroup(&self) -> bool {
        self.module.stage == Stage::Compute
    }

    /// A bit for each running invocation of the subgroup that is in `mask`.
    pub(super) fn ballot(&self, mask: I32) -> I32 {
        if self.shares_subgroup() { (mask & self.running()).sign_bits().splat() } else { mask & 1 }
    }

    /// `value` as it is in the invocation with this index, or in the first that is running.
    pub(super) fn read_invocation(&self, value: &[I32], index: Option<I32>) -> Words {
        if !self.shares_subgroup() {
            return value.into();
        }
        let first = self.running().sign_bits().trailing_zeros();
        let source = index.map_or(first, |index| index.lane(first));
        value.iter().map(|word| word.lane(source).splat()).collect()
    }

    /// A word of a built-in input that describes the subgroup. None for any other variable.
    pub(super) fn subgroup_input(&self, variable: &Variable, word: usize) -> Option<I32> {
        let Storage::BuiltinInput(builtin) = variable.storage else { return None };
        let (size, index) =
            if self.shares_subgroup() { (COMPUTE_SUBGROUP_SIZE, lane_index()) } else { (1, 0.into()) };
        let (own, all) = (I32::splat(1).shl_lanes(index), (1 << size) - 1);
        Some(match builtin {
            Builtin::SubgroupSize => size.into(),
            Builtin::SubgroupInvocation => index,
            Builtin::SubgroupMask(_) if word > 0 => 0.into(),
            Builtin::SubgroupMask(SubgroupMask::Equal) => own,
            Builtin::SubgroupMask(SubgroupMask::Less) => own - 1,
            Builtin::SubgroupMask(SubgroupMask::LessEqual) => own + own - 1,
            Builtin::SubgroupMask(SubgroupMask::GreaterEqual) => -own & all,
            Builtin::SubgroupMask(SubgroupMask::Greater) => -(own + own) & all,
            _ => return None,
        })
    }
}

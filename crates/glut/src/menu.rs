//! Pop-up menus. They are never drawn, but the scripted user can choose from them.

use std::collections::BTreeMap;

use crate::callback::Callback;

pub type MenuId = i32;

#[derive(Default)]
pub struct Menu {
    pub items: Vec<Item>,
    pub on_choice: Option<Callback<i32>>,
    pub on_destroy: Option<Callback<()>>,
    pub user_data: usize,
}

pub enum Item {
    Entry { label: String, value: i32 },
    Submenu(MenuId),
}

/// The menu and value of the first entry with a label, searching `roots` and then their submenus.
pub fn find(menus: &BTreeMap<MenuId, Menu>, roots: Vec<MenuId>, wanted: &str) -> Option<(MenuId, i32)> {
    let mut queue = roots;
    let mut next = 0;
    while let Some(&id) = queue.get(next) {
        for item in menus.get(&id).into_iter().flat_map(|menu| &menu.items) {
            match item {
                Item::Entry { label, value } if label.trim() == wanted.trim() => return Some((id, *value)),
                Item::Submenu(submenu) if !queue.contains(submenu) => queue.push(*submenu),
                _ => {}
            }
        }
        next += 1;
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn entries_are_found_through_submenus_even_in_a_cycle() {
        let menu = |items| Menu { items, ..Menu::default() };
        let quit = Item::Entry { label: " Quit ".into(), value: 9 };
        let menus =
            BTreeMap::from([(1, menu(vec![Item::Submenu(2)])), (2, menu(vec![Item::Submenu(1), quit]))]);
        assert_eq!(find(&menus, vec![1], "Quit"), Some((2, 9)));
        assert_eq!(find(&menus, vec![1], "Open"), None);
    }
}

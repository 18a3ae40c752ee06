//! Building menus and attaching them to buttons.

use std::ffi::c_void;

use super::{Text, on_window};
use crate::menu::{Item, Menu, MenuId};
use crate::{message, state};

fn on_menu(function: &str, action: impl FnOnce(&mut Menu)) {
    if state::with_menu(action).is_none() {
        message::warn(&format!("{function}: there is no current menu"));
    }
}

/// Replaces or removes an item. They are numbered from 1.
fn replace(function: &str, number: i32, item: Option<Item>) {
    let mut exists = true;
    on_menu(function, |menu| {
        exists = usize::try_from(number).is_ok_and(|number| (1..=menu.items.len()).contains(&number));
        if exists {
            menu.items.splice(number as usize - 1..number as usize, item);
        }
    });
    if !exists {
        message::warn(&format!("{function}: the menu has no item {number}"));
    }
}

fn attach(function: &str, button: i32, menu: Option<MenuId>) {
    if on_window(function, |window| window.menus.get_mut(button as usize).map(|slot| *slot = menu))
        == Some(None)
    {
        message::warn(&format!("{function}: there is no button {button}"));
    }
}

fn entry(label: &Text, value: i32) -> Item {
    Item::Entry { label: label.string().into(), value }
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glutDestroyMenu(id: MenuId) {
    let (on_destroy, previous) = state::with(|glut| {
        (glut.menus.get_mut(&id).and_then(|menu| menu.on_destroy.take()), glut.current_menu.replace(id))
    });
    on_destroy.iter().for_each(|callback| callback(()));
    state::with(|glut| {
        glut.menus.remove(&id);
        glut.current_menu = previous.filter(|&previous| previous != id);
        for attached in glut.windows.values_mut().flat_map(|window| &mut window.menus) {
            attached.take_if(|attached| *attached == id);
        }
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGetMenu() -> MenuId {
    state::with(|glut| glut.current_menu.unwrap_or(0))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetMenu(id: MenuId) {
    if state::with(|glut| glut.menus.contains_key(&id).then(|| glut.current_menu = Some(id))).is_none() {
        message::warn(&format!("glutSetMenu: there is no menu {id}"));
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn glutAddMenuEntry(label: Text, value: i32) {
    on_menu("glutAddMenuEntry", |menu| menu.items.push(entry(&label, value)));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutAddSubMenu(_label: Text, submenu: MenuId) {
    on_menu("glutAddSubMenu", |menu| menu.items.push(Item::Submenu(submenu)));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutChangeToMenuEntry(number: i32, label: Text, value: i32) {
    replace("glutChangeToMenuEntry", number, Some(entry(&label, value)));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutChangeToSubMenu(number: i32, _label: Text, submenu: MenuId) {
    replace("glutChangeToSubMenu", number, Some(Item::Submenu(submenu)));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutRemoveMenuItem(number: i32) {
    replace("glutRemoveMenuItem", number, None);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutAttachMenu(button: i32) {
    attach("glutAttachMenu", button, state::with(|glut| glut.current_menu));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutDetachMenu(button: i32) {
    attach("glutDetachMenu", button, None);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetMenuData(data: *mut c_void) {
    on_menu("glutSetMenuData", |menu| menu.user_data = data as usize);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGetMenuData() -> *mut c_void {
    state::with_menu(|menu| menu.user_data).unwrap_or(0) as *mut c_void
}

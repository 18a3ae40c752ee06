//! What explains a picture: debug messages.

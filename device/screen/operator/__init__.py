"""The operator's routes. `access.protect` puts the password before every one of them."""

"""The pages. Each module has a `blueprint`, which the app factory finds."""

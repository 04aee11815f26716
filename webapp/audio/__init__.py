"""Making clips once, keeping them, and sharing them out fairly."""

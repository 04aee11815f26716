"""What the teaching pages are made of: lessons, explanations and drills."""

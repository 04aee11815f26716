"""Teachers' own word lists: finding the columns, reading the rows, and the form that is stored."""

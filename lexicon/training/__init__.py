"""What makes and scores the shipped models. Nothing in the product imports this."""

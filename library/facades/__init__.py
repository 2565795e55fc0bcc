"""The facade study of chosen buildings."""

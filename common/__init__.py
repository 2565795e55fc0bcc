"""What every other package needs: messages, errors, notes and progress. Standard library only."""

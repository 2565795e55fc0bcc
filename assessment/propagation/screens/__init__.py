"""What walls, decks, shoulders, hills and soft ground take away.

Along each ray the greatest single loss stands, be it that of a screen, the ground or the
buildings. So nothing is counted twice, and raising a wall can never raise a level.
"""

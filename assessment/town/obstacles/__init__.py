"""The town in the forms in which sound meets it: as bodies, roadsides and reflectors."""

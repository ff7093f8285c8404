"""From a field to geology and back: contacts, depths and the fields of bodies."""

# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Country
extensible: true
listed: false

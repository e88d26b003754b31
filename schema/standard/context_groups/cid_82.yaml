# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Measurement Unit
extensible: true
listed: false

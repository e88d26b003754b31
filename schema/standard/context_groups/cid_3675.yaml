# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Other Filters (Retired)
extensible: true
listed: false

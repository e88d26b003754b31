# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Signature Purpose
extensible: true
listed: false

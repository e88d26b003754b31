# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Left Ventricle Myocardial Wall 16 Segment Model (Retired)
extensible: true
listed: false

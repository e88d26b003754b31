# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Non-DICOM Output Types (Retired)
extensible: true
listed: false

# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Phase of Imaging Procedure Requiring Anesthesia (Retired)
extensible: true
listed: false

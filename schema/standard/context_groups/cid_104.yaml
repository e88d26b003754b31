# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: NICIP SNOMED Imaging Procedure
extensible: false
listed: false
uid: 1.2.840.10008.6.1.1438

# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: LOINC-RSNA Radiology Imaging Procedure
extensible: false
listed: false
uid: 1.3.6.1.4.1.12009.10.2.5.1

# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: IEC61217 Device Position Parameter
extensible: true
group_version: "20130518"
uid: 1.2.840.10008.6.1.1023
includes:
  - "9402"
  - "9403"

# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Echocardiography Anatomic Site Modifier
extensible: true
group_version: "20030918"
uid: 1.2.840.10008.6.1.628
includes:
  - "12219"

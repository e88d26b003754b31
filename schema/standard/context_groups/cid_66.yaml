# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Imaging Agent Administration Medication
extensible: true
group_version: "20181115"
uid: 1.2.840.10008.6.1.1256
codes:
  - (387423006, SCT, "Propofol")
  - (373476007, SCT, "Midazolam")
  - (49998007, SCT, "Sufentanil")
  - (386839004, SCT, "Remifentanil")
  - (387560008, SCT, "Alfentanil")

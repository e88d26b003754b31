# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Effective Dose Evaluation Method
extensible: true
group_version: "20071031"
uid: 1.2.840.10008.6.1.544
codes:
  - (113800, DCM, "DLP to E conversion via MC computation")
  - (113801, DCM, "CTDIfreeair to E conversion via MC computation")
  - (113802, DCM, "DLP to E conversion via measurement")
  - (113803, DCM, "CTDIfreeair to E conversion via measurement")

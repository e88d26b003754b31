# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Imaging Agent Administration Completion Status
extensible: true
group_version: "20181115"
uid: 1.2.840.10008.6.1.1257
codes:
  - (255594003, SCT, "Complete")
  - (130156, DCM, "Terminated due to pressure above termination limit")
  - (130157, DCM, "Terminated due to flow rate above termination limit")
  - (130176, DCM, "Terminated due to air detected")
  - (130158, DCM, "Terminated due to excessive duration pause")
  - (130154, DCM, "Terminated due to request from operator")
  - (130159, DCM, "Terminated due to injector communication loss")
  - (130160, DCM, "Terminated due to unspecified injector failure")
  - (130177, DCM, "Terminated by scanner")
  - (130178, DCM, "Terminated due to critical battery level")
  - (130179, DCM, "Terminated due to consumable removal")

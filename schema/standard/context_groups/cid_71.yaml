# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Imaging Agent Administration Injector Event Type
extensible: true
group_version: "20210325"
uid: 1.2.840.10008.6.1.1261
codes:
  - (130150, DCM, "Pressure above warning limit")
  - (130151, DCM, "Pressure above adjustment limit")
  - (130152, DCM, "Flow rate above warning limit")
  - (130153, DCM, "Flow rate above adjustment limit")
  - (130161, DCM, "Keep vein open started")
  - (130162, DCM, "Keep vein open ended")
  - (130175, DCM, "Air detected")
  - (130155, DCM, "Fixed duration pause ended")
  - (130163, DCM, "Syringe attached")
  - (130164, DCM, "Syringe detached")
  - (110501, DCM, "Equipment failure")
  - (110527, DCM, "Resource inadequate")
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
  - (130266, DCM, "Programmed hold started")
  - (130267, DCM, "Manual hold started")
  - (130268, DCM, "Manual resume from hold")
  - (130269, DCM, "Terminated hold due to timeout")

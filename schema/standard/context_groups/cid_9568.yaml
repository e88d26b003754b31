# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiotherapy Treatment Interlock
extensible: true
group_version: "20230904"
uid: 1.2.840.10008.6.1.1325
codes:
  - (130475, DCM, "Primary Fluence Monitoring System Interlock")
  - (130476, DCM, "Secondary Fluence Monitoring System Interlock")
  - (130477, DCM, "Timer Interlock")
  - (130478, DCM, "Door Interlock")
  - (130479, DCM, "Patient Motion Interlock")
  - (130738, DCM, "Dose Limit Interlock")
  - (130739, DCM, "Clearance Interlock")
  - (130740, DCM, "Machine Clearance Interlock")
  - (130741, DCM, "Patient Clearance Interlock")
  - (130742, DCM, "Accessory Clearance Interlock")
  - (130743, DCM, "Out of Tolerance Interlock")
  - (130824, DCM, "Scan Spot Interlock")
  - (130825, DCM, "Scan Spot Position Interlock")
  - (130826, DCM, "Scan Spot Size Interlock")
  - (130827, DCM, "Scan Spot Meterset Interlock")
  - (130828, DCM, "Radiation Detected During Beam Hold Interlock")
  - (130829, DCM, "MLC Position Interlock")
  - (130830, DCM, "Meterset Rate Interlock")
  - (130831, DCM, "Beam Energy Interlock")

# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Protocol Assertion
extensible: true
group_version: "20160626"
uid: 1.2.840.10008.6.1.1176
codes:
  - (128601, DCM, "Appropriate for the indications")
  - (128621, DCM, "Inappropriate for the indications")
  - (128602, DCM, "Consistent with labeling of the device")
  - (128622, DCM, "Inconsistent with labeling of the device")
  - (128603, DCM, "Approved for use at the institution")
  - (128623, DCM, "Disapproved for use at the institution")
  - (128604, DCM, "Approved for use in the clinical trial")
  - (128624, DCM, "Disapproved for use in the clinical trial")
  - (128611, DCM, "Approved for experimental use")
  - (128612, DCM, "Disapproved for experimental use")
  - (128605, DCM, "Approved for use on pregnant patients")
  - (128617, DCM, "Disapproved for use on pregnant patients")
  - (128609, DCM, "Disapproved for any use")
  - (128613, DCM, "Eligible for reimbursement")
  - (128614, DCM, "Eligible for reimbursement on per patient basis")
  - (128615, DCM, "Ineligible for reimbursement")
  - (128606, DCM, "Appropriate for the device")
  - (128618, DCM, "Inappropriate for the device")
  - (128607, DCM, "Inside operational limits of the device")
  - (128619, DCM, "Outside operational limits of the device")
  - (128608, DCM, "Optimized for the device instance")
  - (128620, DCM, "Not optimized for the device instance")
  - (128610, DCM, "Deprecated protocol")

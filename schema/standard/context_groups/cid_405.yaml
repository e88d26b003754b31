# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Media Type Code
extensible: true
group_version: "20100824"
uid: 1.2.840.10008.6.1.908
codes:
  - (110030, DCM, "USB Disk Emulation")
  - (110031, DCM, "Email")
  - (110032, DCM, "CD")
  - (110033, DCM, "DVD")
  - (110034, DCM, "Compact Flash")
  - (110035, DCM, "Multi-media Card")
  - (110036, DCM, "Secure Digital Card")
  - (110037, DCM, "URI")
  - (110010, DCM, "Film")
  - (110038, DCM, "Paper Document")

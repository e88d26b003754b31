# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Myocardium Mass Method
extensible: true
group_version: "20100317"
uid: 1.2.840.10008.6.1.623
codes:
  - (125221, DCM, "Left Ventricle Mass by M-mode")
  - (125222, DCM, "Left Ventricle Mass by Truncated Ellipse")
  - (125270, DCM, "Left Ventricle Mass by Area Length")
  - (125271, DCM, "Left Ventricle Mass by M-mode - adjusted by Height")
  - (125272, DCM, "Left Ventricle Mass by Truncated Ellipse - adjusted by Height")
  - (125273, DCM, "Left Ventricle Mass by Area Length - adjusted by Height")

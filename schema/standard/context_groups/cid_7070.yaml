# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Real Time Video Rendition Title
extensible: true
group_version: "20190915"
uid: 1.2.840.10008.6.1.1303
codes:
  - (130370, DCM, "RTV Rendition")
  - (130371, DCM, "RTV Audio and Video Rendition")
  - (130372, DCM, "RTV Stereo Video Rendition")
  - (130373, DCM, "RTV Audio and Stereo Video Rendition")

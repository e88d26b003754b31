# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Confocal Microscopy Tiled Pyramidal Image
table: C.8.35.2-1
section: C.8.35.2
attributes:
  - keyword: ImagedVolumeWidth
    type: 1
    paragraph: para_3d2fba23-4be1-43cb-93e5-b8d8258c8bd5
  - keyword: ImagedVolumeHeight
    type: 1
    paragraph: para_d98ddd3b-3285-4cc9-8a11-781b1bf2156c
  - keyword: ImagedVolumeDepth
    type: 1
    paragraph: para_644c545a-4c48-4039-bc46-7f6639397676
  - keyword: VolumetricProperties
    type: 1
    enumerated:
      - VOLUME
    paragraph: para_ed9b1d80-6722-4ab6-94fa-47d0a681e07f

# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Plane Position (Volume)
table: C.7.6.16.2.21-1
section: C.7.6.16.2.21
attributes:
  - keyword: PlanePositionVolumeSequence
    type: 1
    items: 1
    paragraph: para_37f7fef5-b5d3-44bf-8baa-50d8a203321e
    attributes:
      - keyword: ImagePositionVolume
        type: 1
        paragraph: para_88536ba2-b2e4-46e5-a783-92ec099994da

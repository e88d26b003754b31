# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Plane Orientation (Volume)
table: C.7.6.16.2.22-1
section: C.7.6.16.2.22
attributes:
  - keyword: PlaneOrientationVolumeSequence
    type: 1
    items: 1
    paragraph: para_daaaba36-53dd-4eb4-b793-f91e0e10f3af
    attributes:
      - keyword: ImageOrientationVolume
        type: 1
        paragraph: para_c7447724-0a87-412e-b6ff-fcd5db404fe0

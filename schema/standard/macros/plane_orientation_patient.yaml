# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Plane Orientation (Patient)
table: C.7.6.16-5
section: C.7.6.16.2.4
attributes:
  - keyword: PlaneOrientationSequence
    type: 1
    attributes:
      - keyword: ImageOrientationPatient
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d71975754b50

# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Plane Orientation (Patient)
table: C.7.6.16-5
section: C.7.6.16.2.4
attributes:
  - keyword: PlaneOrientationSequence
    type: 1
    items: 1
    paragraph: para_3033e5c2-a163-4cc0-af88-2078a74d50e8
    attributes:
      - keyword: ImageOrientationPatient
        type: 1C
        required_if: (frame.FrameType[1] == "ORIGINAL" and frame.VolumetricProperties != "DISTORTED") or (top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.66.4" and present(FrameOfReferenceUID)) or (top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.77.1.5.4" and OphthalmicVolumetricPropertiesFlag == "YES") or top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.77.1.5.8" or top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.481.23" or top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.481.24"
        otherwise: allowed
        sentence: d951fff75135
        paragraph: para_3e872fe2-fa3f-47f8-9a47-ac3278d4168d

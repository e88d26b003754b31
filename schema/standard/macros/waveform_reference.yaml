# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Waveform Reference
table: C.18.5-1
section: C.18.5
attributes:
  - keyword: ReferencedSOPSequence
    type: 1
    items: 1
    paragraph: para_566107c7-d029-426a-9921-2955fbb586bd
    attributes:
      - include: sop_instance_reference
        paragraph: para_a1c8b0ed-8e8c-40ba-b3f7-43cf35c50eb5
      - keyword: ReferencedWaveformChannels
        type: 1C
        required_if: not (has_value(item.ReferencedSOPClassUID) and matches(item.ReferencedSOPClassUID, r"1\.2\.840\.10008\.5\.1\.4\.1\.1\.([1-8]|[0-9]{2,3})(\..*)?")) and fact(some_channels_referenced)
        sentence: 466ec1916116
        origin: reading
        paragraph: para_78e8ba3a-2749-40ac-9e18-ba36ba999e24

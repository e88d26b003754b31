# What the references of one instance must agree in. Those between files are in instances/.
version: 1
rules:
  - id: instance-unlisted
    summary: An instance that is referred to is not in the Common Instance Reference Module
    message: >-
      neither ReferencedSeriesSequence nor StudiesContainingOtherReferencedInstancesSequence lists
      this instance
    section: PS3.3 C.12.2
    note: >-
      The pattern fits the classes whose instances are in a study; of a private class that is not
      known. A reference that names its own series is let off, but for the inputs of a blending.
      Where images are referred to and nothing is listed, references-unlisted says so once.
    keyword: ReferencedSOPInstanceUID
    tables: sop_instance_reference
    when: >-
      module_present(common_instance_reference) and has_value(this) and
      (present(top.ReferencedSeriesSequence) or
      present(top.StudiesContainingOtherReferencedInstancesSequence) or not
      (has_value(top.ReferencedImageSequence) or has_value(top.SourceImageSequence) or
      any(has_value(x.SourceImageSequence) for x in frames)))
    require: >-
      instance_listed() or (names_series() and absent(parent.BlendingInputNumber)) or
      uid_type(item.ReferencedSOPClassUID) != "SOP Class" or not matches(item.ReferencedSOPClassUID,
      r"1\.2\.840\.10008\.5\.1\.4\.(1\.1\.(?!200\.[13-7]$|201\.).+|34\.(1|7|10))")

  - id: implied-reference
    message: RTReferencedSeriesSequence does not list this image
    section: PS3.3 Table C.8-41
    note: A warning, as that list is described as the images used, but nothing says that it is whole.
    severity: warning
    keyword: ReferencedSOPInstanceUID
    tables: roi_contour
    within: &contour_images [ROIContourSequence, ContourSequence, ContourImageSequence]
    when: >-
      has_value(this) and has_value(top.ReferencedFrameOfReferenceSequence) and
      all(has_value(f.RTReferencedStudySequence) and all(has_value(t.RTReferencedSeriesSequence) and
      all(has_value(s.ContourImageSequence) for s in t.RTReferencedSeriesSequence) for t in
      f.RTReferencedStudySequence) for f in top.ReferencedFrameOfReferenceSequence)
    require: >-
      any(x.ReferencedSOPInstanceUID == this for f in top.ReferencedFrameOfReferenceSequence for t in
      f.RTReferencedStudySequence for s in t.RTReferencedSeriesSequence for x in
      s.ContourImageSequence)

  - id: implied-value
    message: this image is listed under another frame of reference than that of its ROI
    section: PS3.3 C.8.8.5.1
    severity: warning
    keyword: ReferencedSOPInstanceUID
    tables: roi_contour
    within: *contour_images
    when: >-
      count(top.ReferencedFrameOfReferenceSequence) > 1 and any(x.ReferencedSOPInstanceUID == this
      for f in top.ReferencedFrameOfReferenceSequence for t in f.RTReferencedStudySequence for s in
      t.RTReferencedSeriesSequence for x in s.ContourImageSequence)
    require: >-
      all(any(x.ReferencedSOPInstanceUID == this and f.FrameOfReferenceUID ==
      r.ReferencedFrameOfReferenceUID for f in top.ReferencedFrameOfReferenceSequence for t in
      f.RTReferencedStudySequence for s in t.RTReferencedSeriesSequence for x in
      s.ContourImageSequence) for r in top.StructureSetROISequence if r.ROINumber ==
      parent.parent.ReferencedROINumber)

  - id: references-disagree
    summary: &disagree Two references give one instance different SOP classes, series or studies
    message: another reference gives this instance another SOP class
    section: PS3.3 Table 10-11
    note: >-
      Of two classes the rarer is reported. Studies and patients are let off, as the text leaves
      their class open.
    keyword: ReferencedSOPClassUID
    tables: sop_instance_reference
    require: usual_class() or not matches(this, r"1\.2\.840\.10008\.(?!3\.1\.2\.).+")

  - id: implied-value
    message: another reference gives this instance another SOP class
    section: PS3.3 Table 10-11
    note: A warning, as a private class may be that of a study.
    severity: warning
    keyword: ReferencedSOPClassUID
    tables: sop_instance_reference
    when: not in_dicom_root(this)
    require: usual_class()

  - id: references-disagree
    summary: *disagree
    message: this instance is also listed under another series
    section: PS3.3 Table C.17-3a
    keyword: ReferencedSOPInstanceUID
    tables: hierarchical_series_reference
    within: ReferencedSOPSequence
    require: one_series()

  - id: references-disagree
    summary: *disagree
    message: this instance is also listed under another study
    section: PS3.3 Table C.17-3
    note: Where the series differs too, that is the finding.
    keyword: ReferencedSOPInstanceUID
    tables: hierarchical_sop_instance_reference
    within: [ReferencedSeriesSequence, ReferencedSOPSequence]
    when: one_series()
    require: one_study()

  - id: references-disagree
    summary: *disagree
    message: this image is also listed under another series
    section: PS3.3 Table C.8-41
    keyword: ReferencedSOPInstanceUID
    tables: structure_set
    within:
      - ReferencedFrameOfReferenceSequence
      - RTReferencedStudySequence
      - RTReferencedSeriesSequence
      - ContourImageSequence
    require: one_series()

  - id: references-disagree
    summary: *disagree
    message: this image is also listed under another series
    section: PS3.3 Table C.11.33-1
    keyword: ReferencedSOPInstanceUID
    tables: advanced_blending_presentation_state
    within: [AdvancedBlendingSequence, ReferencedImageSequence]
    require: one_series()

  - id: references-disagree
    summary: *disagree
    message: this instance is also listed under another study
    section: PS3.3 Table C.12-8
    keyword: ReferencedSOPInstanceUID
    tables: common_instance_reference
    within:
      - StudiesContainingOtherReferencedInstancesSequence
      - ReferencedSeriesSequence
      - ReferencedInstanceSequence
    when: parent.parent.StudyInstanceUID != top.StudyInstanceUID
    require: >-
      one_study() and not any(x.ReferencedSOPInstanceUID == this for s in
      top.ReferencedSeriesSequence for x in s.ReferencedInstanceSequence)

  - id: uid-kind
    summary: &kind A UID that PS3.6 defines stands for something of another kind
    message: &no_class PS3.6 defines this UID, but not as a SOP class
    section: PS3.6 Table A-1
    keyword: ReferencedSOPClassUID
    tables: &references [sop_instance_reference, inventory_reference]
    require: &is_class uid_type(this) in ("SOP Class", "Meta SOP Class", "Unregistered")

  - id: uid-kind
    summary: *kind
    message: &no_instance >-
      PS3.6 defines this UID as a SOP class or the like, so it identifies no instance
    section: PS3.6 Table A-1
    keyword: ReferencedSOPInstanceUID
    tables: *references
    when: in_dicom_root(this)
    require: &is_instance uid_type(this) in ("Well-known SOP Instance", "Unregistered")

  - id: uid-kind
    summary: *kind
    message: *no_class
    section: PS3.6 Table A-1
    keyword: ReferencedSOPClassUID
    tables: referenced_instances_and_access
    within: ReferencedSOPSequence
    require: *is_class

  - id: uid-kind
    summary: *kind
    message: *no_instance
    section: PS3.6 Table A-1
    keyword: ReferencedSOPInstanceUID
    tables: referenced_instances_and_access
    within: ReferencedSOPSequence
    require: *is_instance

  - id: uid-kind
    summary: *kind
    message: this is the SOP class of a service, which has no images
    section: PS3.3 Table 10-3
    note: The pattern fits the classes of management, worklists and queries.
    keyword: ReferencedSOPClassUID
    tables: image_sop_instance_reference
    when: uid_type(this) == "SOP Class"
    require: >-
      not matches(this,
      r"1\.2\.840\.10008\.((1|3\.1\.2|5\.1\.4\.(1\.2|20|32|34\.[46]|37))\..+|5\.1\.4\.(31|33|41|42))")

  - id: uid-kind
    summary: *kind
    message: PS3.6 defines this UID as something other than a study
    section: PS3.6 Table A-1
    keyword: StudyInstanceUID
    tables: hierarchical_sop_instance_reference
    when: in_dicom_root(this)
    require: uid_type(this) == "Unregistered"

  - id: uid-kind
    summary: *kind
    message: PS3.6 defines this UID as something other than a series
    section: PS3.6 Table A-1
    keyword: SeriesInstanceUID
    tables: hierarchical_series_reference
    when: in_dicom_root(this)
    require: uid_type(this) == "Unregistered"

  - id: uid-kind
    summary: *kind
    message: *no_class
    section: PS3.6 Table A-1
    keyword: OriginalSpecializedSOPClassUID
    tables: sop_common
    when: has_value(this)
    require: *is_class

  - id: uid-kind
    summary: *kind
    message: &no_classes PS3.6 defines one of these UIDs, but not as a SOP class
    section: PS3.6 Table A-1
    keyword: RelatedGeneralSOPClassUID
    tables: sop_common
    when: has_value(this)
    require: &are_classes all(uid_type(v) in ("SOP Class", "Unregistered") for v in values(this))

  - id: uid-kind
    summary: *kind
    message: *no_classes
    section: PS3.6 Table A-1
    keyword: PertinentSOPClassesInStudy
    tables: related_information_entities
    within: ReferencedStudySequence
    require: *are_classes

  - id: uid-kind
    summary: *kind
    message: *no_classes
    section: PS3.6 Table A-1
    keyword: PertinentSOPClassesInSeries
    tables: related_information_entities
    within: [ReferencedStudySequence, ReferencedSeriesSequence]
    require: *are_classes

  - id: uid-kind
    summary: *kind
    message: *no_class
    section: PS3.6 Table A-1
    keyword: SOPClassUID
    tables: inventory
    within: [InventoriedStudiesSequence, InventoriedSeriesSequence, InventoriedInstancesSequence]
    require: *is_class

  - id: uid-kind
    summary: *kind
    message: *no_class
    section: PS3.6 Table A-1
    keyword: ReferencedSOPClassUIDInFile
    tables: directory_information
    within: DirectoryRecordSequence
    require: *is_class

  - id: unknown-referenced-class
    summary: A reference names a SOP class under the DICOM root that the edition does not have
    message: this UID is under the DICOM root, but is mistyped or newer than the edition
    section: PS3.6 Table A-1
    severity: warning
    keyword: ReferencedSOPClassUID
    tables: sop_instance_reference
    require: uid_type(this) != "Unregistered"

  - id: implied-value
    message: this UID is under the root 1.2.840.10008, but the standard defines no such instance
    section: PS3.5 9
    note: >-
      A warning, as the fault may be that of the instance. A later edition may define more color
      palettes.
    severity: warning
    keyword: ReferencedSOPInstanceUID
    tables: sop_instance_reference
    when: in_dicom_root(this)
    require: >-
      uid_type(this) != "Unregistered" or item.ReferencedSOPClassUID == "1.2.840.10008.5.1.4.39.1"

  - id: uid-shared
    summary: One UID identifies two different things in an instance
    message: the SOP class and the instance that are referred to have the same UID
    section: PS3.3 Table 10-11
    note: Under the DICOM root, uid-kind decides which of the two is wrong.
    severity: warning
    keyword: ReferencedSOPClassUID
    tables: sop_instance_reference
    when: not in_dicom_root(this)
    require: this != item.ReferencedSOPInstanceUID

<navindex>
  <tab type="user" url="../continue.html" title="The book"/>
  <tab type="mainpage" visible="yes" title="This stage"/>
  <tab type="namespacelist" visible="yes" title="Namespace"/>
  <tab type="classlist" visible="yes" title="Types"/>
  <tab type="filelist" visible="yes" title="Files"/>
</navindex>
